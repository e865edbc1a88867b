import pytest


@pytest.fixture
def saved(tmp_path):
    """A function that saves an archive, and returns its path."""

    def save(content):
        path = tmp_path / "export.zip"
        path.write_bytes(content)
        return path

    return save
