"""The command line: one module a command, each imported only when it runs. Results go to stdout, all else to stderr."""
