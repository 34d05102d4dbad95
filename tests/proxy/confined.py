"""The mailguard command with stub name resolution, able to reach only the test's own servers.

Usage: python -m tests.proxy.confined HTTP_PORT HTTPS_PORT OTHER_PORTS ARGUMENT...
"""

import os
import socket
import sys

# Stands for an official site. Like the .example names it leads to the test's server, never to the real one.
OFFICIAL_HOST = "www.smbc-card.com"


def confine(http_port, https_port, other_ports):
    allowed = {http_port, https_port, *other_ports}

    def resolve(host, port, family=0, kind=0, *_, **__):
        if not (host in ("127.0.0.1", OFFICIAL_HOST) or host.endswith(".example")):
            raise socket.gaierror(socket.EAI_NONAME, "not a name of the test web")
        port = {80: http_port, 443: https_port}.get(int(port), int(port))
        return [(socket.AF_INET, kind or socket.SOCK_STREAM, 0, "", ("127.0.0.1", port))]

    def audit(event, arguments):
        if event in ("socket.connect", "socket.sendto") and not (
            arguments[1][0] == "127.0.0.1" and arguments[1][1] in allowed
        ):
            raise ConnectionRefusedError("not a server of the test web")

    socket.getaddrinfo = resolve
    sys.addaudithook(audit)


def break_on(fault):
    """Make `module:name` raise once the proxy has started, to see what a fault of ours does."""
    import importlib

    def broken(*_, **__):
        raise RuntimeError("broken on purpose")

    module, name = fault.split(":")
    setattr(importlib.import_module(module), name, broken)


if __name__ == "__main__":
    from mailguard.cli.main import main

    confine(int(sys.argv[1]), int(sys.argv[2]), [int(port) for port in sys.argv[3].split(",") if port])
    for fault in os.environ.get("BROKEN", "").split():
        break_on(fault)
    main(sys.argv[4:])
