import pytest

from harness import Machlane


@pytest.fixture(scope="session")
def build(program, tmp_path_factory):
    """The lines of `machlane info`, as lists of words."""
    info = Machlane(tmp_path_factory.mktemp("info"), program).info()
    return {key: text.split() for key, text in info.items()}
