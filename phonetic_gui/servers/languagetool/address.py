"""Where the server listens. The window shows this without loading the server's library."""

HOST, USUAL_PORT, LAST_PORT = "127.0.0.1", 8081, 65535


def address_of(port: int) -> str:
    return f"http://{HOST}:{port}/v2"
