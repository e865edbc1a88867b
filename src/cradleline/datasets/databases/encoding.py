"""Repairs text that was written as UTF-8 and read as Windows-1252 or Latin-1, even repeatedly."""

_WINDOWS_BYTES = {
    ord(character): byte
    for byte in range(0x80, 0xA0)
    if (character := bytes([byte]).decode("cp1252", errors="ignore"))
}


def repaired(text: str) -> str:
    """Return the text as it was meant. Sound text stays, since its bytes are no valid UTF-8."""
    while not text.isascii():
        try:
            text = text.translate(_WINDOWS_BYTES).encode("latin-1").decode("utf-8")
        except UnicodeError:
            break
    return text
