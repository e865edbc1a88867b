"""Notices for Microsoft Teams. Every one goes to a webhook on loopback."""

import logging

import pytest

import cradleline
from cradleline.pipeline.run import new_run
from cradleline.runtime.notices import FAILED, HELD, Notice
from cradleline.runtime.progress import progress
from cradleline.runtime.teams import looks_like_teams
from cradleline.study.folder import read_study
from cradleline.study.webhook import FORMAT_VARIABLE, WEBHOOK_VARIABLE, call_webhook, webhook_of
from support.studies import write_study
from support.webhooks import listening_webhook

WORKFLOW = "https://default1.2.environment.api.powerplatform.com:443/powerautomate/x?sig=secret"


@pytest.fixture
def webhook(monkeypatch):
    monkeypatch.setenv("NO_PROXY", "127.0.0.1")
    with listening_webhook() as listening:
        yield listening


def card_of(message):
    """Return a message's title, and the pieces of text in each of its lines."""
    (attachment,) = message["attachments"]
    card = attachment["content"]
    assert (message["type"], card["type"]) == ("message", "AdaptiveCard")
    assert attachment["contentType"] == "application/vnd.microsoft.card.adaptive"
    heading, *lines = card["body"]
    # A TextBlock would read its text as Markdown.
    assert {line["type"] for line in lines} == {"RichTextBlock"}
    return heading["text"], [[run["text"] for run in line["inlines"]] for line in lines]


def test_a_failed_run_posts_an_adaptive_card(tmp_path, webhook):
    address, received = webhook
    write_study(tmp_path, {}, sources=["absent.zip"], webhook=address, webhook_format="teams")
    with pytest.raises(cradleline.StudyError) as failure:
        cradleline.run(tmp_path, direct=True)
    text = f"{tmp_path.name}: the run has failed. {failure.value}"
    assert list(map(card_of, received)) == [("Cradleline: a run has failed", [[text]])]


def test_the_text_of_users_stays_text(tmp_path, webhook):
    write_study(tmp_path, {}, webhook=webhook[0], webhook_format="teams")
    lines = [
        '**a_b_** [here](there) <at>Müller</at> "\\',
        "- {{DATE(2025-01-01T00:00:00Z)}} \udce4",
    ]
    assert call_webhook(tmp_path, Notice(HELD, "study", "1", "\n".join(lines)))
    title, shown = card_of(webhook[1][0])
    assert (title, list(map("".join, shown))) == ("Cradleline: a run is held for approval", lines)
    assert not any("{{DATE" in piece for line in shown for piece in line)


@pytest.mark.parametrize("piece", ["🎨", "a\n", "{{DATE", "🎨" * 90 + "\n"])
def test_a_long_text_is_cut_to_the_size_that_teams_takes(tmp_path, webhook, piece):
    write_study(tmp_path, {}, webhook=webhook[0], webhook_format="teams")
    assert call_webhook(tmp_path, Notice(FAILED, "study", None, piece * 30_000))
    assert card_of(webhook[1][0])[1][-1] == ["… The run's log has the whole message."]


def test_the_environment_names_the_format_when_the_study_cannot_be_read(
    tmp_path, webhook, monkeypatch
):
    monkeypatch.setenv(WEBHOOK_VARIABLE, webhook[0])
    monkeypatch.setenv(FORMAT_VARIABLE, " Teams")
    with pytest.raises(cradleline.StudyError):
        cradleline.run(tmp_path, direct=True)
    assert "study.yaml cannot be read" in card_of(webhook[1][0])[1][0][0]


def test_without_any_setting_the_address_decides_on_the_format(monkeypatch):
    monkeypatch.setenv(WEBHOOK_VARIABLE, WORKFLOW)
    assert webhook_of(None).format == "teams"


@pytest.mark.parametrize(
    ("address", "expected"),
    [
        (WORKFLOW, True),
        ("https://prod-1.westeurope.LOGIC.azure.com/workflows/1", True),
        ("https://acme.webhook.office.com./webhookb2/1", True),
        ("https://logic.azure.com.example.org/hook", False),
        ("https://chat.example.org/logic.azure.com", False),
        ("https://[", False),
    ],
)
def test_an_address_of_teams_is_told_by_its_host(address, expected):
    assert looks_like_teams(address) == expected


@pytest.mark.parametrize(("settings", "count"), [({}, 1), ({"webhook_format": "teams"}, 0)])
def test_a_run_warns_if_teams_would_drop_its_notices(
    tmp_path, monkeypatch, caplog, settings, count
):
    monkeypatch.setattr("httpx.post", lambda *_, **__: pytest.fail("A webhook was called"))
    monkeypatch.setattr(progress, "handlers", [caplog.handler])
    monkeypatch.setattr(progress, "propagate", False)
    with (
        caplog.at_level(logging.WARNING),
        new_run(write_study(tmp_path, {}, webhook=WORKFLOW, **settings), None),
    ):
        pass
    assert caplog.text.count("Set `webhook_format: teams`") == count
    assert "secret" not in caplog.text


def test_an_unknown_format_is_refused(tmp_path):
    with pytest.raises(cradleline.StudyError, match=r"webhook_format: .*'json' or 'teams'"):
        read_study(write_study(tmp_path, {}, webhook_format="slack"))
