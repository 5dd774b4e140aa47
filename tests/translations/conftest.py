import pytest

from railgui.files.translations import use_language


@pytest.fixture(autouse=True)
def back_to_english():
    yield
    use_language("en")
