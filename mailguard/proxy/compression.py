"""Undoing Content-Encoding piece by piece, as leniently as a browser and within a limit."""

import zlib
from collections.abc import Callable

import brotli
import zstandard

CODINGS = ("gzip", "x-gzip", "deflate", "br", "zstd", "identity")
MAX_EXPANSION = 32 << 20

# Brotli and zstd take no limit on their output, so they get their input in sips.
_SIP = {"br": 32, "zstd": 256}


class Decoder:
    """Once `overflowed`, or after damaged data, it gives nothing more."""

    def __init__(self, content_encoding: str) -> None:
        codings = [coding.strip().lower() for coding in reversed(content_encoding.split(","))]
        # Browsers take the body as it is when they meet a coding that they don't know.
        known = all(coding in CODINGS for coding in codings)
        self._stages = [(_stage(name), _SIP.get(name, 4096)) for name in codings if known and name != "identity"]
        self._stopped = False
        self.overflowed = False

    def feed(self, data: bytes) -> bytes:
        if self._stopped:
            return b""
        for decode, sip in self._stages:
            output = bytearray()
            try:
                for start in range(0, len(data), sip):
                    output += decode(data[start : start + sip])
                    if len(output) > MAX_EXPANSION:
                        self._stopped = self.overflowed = True
                        break
            except (zlib.error, brotli.error, zstandard.ZstdError):
                self._stopped = True
            data = bytes(output)
        return data


def _stage(coding: str) -> Callable[[bytes], bytes]:
    if coding == "br":
        process: Callable[[bytes], bytes] = brotli.Decompressor().process
        return process
    if coding == "zstd":
        return zstandard.ZstdDecompressor().decompressobj(read_across_frames=True).decompress
    if coding == "deflate":
        return _Deflate()
    return zlib.decompressobj(zlib.MAX_WBITS | 16).decompress


class _Deflate:
    """Servers send "deflate" with or without zlib's header; the first byte tells which."""

    def __init__(self) -> None:
        self._decompress: Callable[[bytes], bytes] | None = None

    def __call__(self, data: bytes) -> bytes:
        if self._decompress is None:
            has_header = data[0] & 0x8F == 0x08
            self._decompress = zlib.decompressobj(zlib.MAX_WBITS if has_header else -zlib.MAX_WBITS).decompress
        return self._decompress(data)
