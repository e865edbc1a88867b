"""A real browser that can reach nothing but files."""

import shutil
from contextlib import contextmanager

import pytest
from playwright.sync_api import sync_playwright

SCRIPT, FORMULA = "</script><script>document.title='ran'</script>", "=1+1"

_CHROMIUM = next(
    filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None
)
_OFFLINE = [
    "--host-resolver-rules=MAP * ~NOTFOUND",
    "--no-proxy-server",
    "--disable-background-networking",
    "--disable-component-update",
]

needs_browser = pytest.mark.skipif(_CHROMIUM is None, reason="Chromium is not installed")


@contextmanager
def offline_page():
    """A page, and the list of everything that it asks for or complains of."""
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=_CHROMIUM, args=_OFFLINE)
        page, events = browser.new_context(offline=True).new_page(), []
        page.on(
            "request", lambda request: request.is_navigation_request() or events.append(request.url)
        )
        page.on("console", lambda message: events.append(message.text))
        page.on("pageerror", lambda error: events.append(error))
        yield page, events
        browser.close()
