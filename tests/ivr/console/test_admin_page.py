from playwright.sync_api import expect

from tests.rig.browser import chromium_page, serious_findings
from tests.rig.served import PASSWORD, ServedConsole

MARKUP = "<img src=x onerror=alert(1)><b>سارا</b>"
PATIENT = {"timeout": 30_000}


def sign_in(page, name, password=PASSWORD):
    page.wait_for_url("**/sign-in*")
    page.fill("#name", name)
    page.fill("#password", password)
    page.keyboard.press("Enter")


def test_an_admin_signs_in_and_makes_an_account_whose_name_stays_text(bench, tmp_path):
    with ServedConsole(bench.centre, tmp_path) as console, chromium_page() as page:
        console.accounts.add("omid", "", ["admin"], PASSWORD)
        page.goto(console.url)
        sign_in(page, "omid", "not the password")
        expect(page.get_by_role("alert")).to_contain_text("درست نیست", **PATIENT)
        assert serious_findings(page) == []
        sign_in(page, "omid")
        page.wait_for_selector("[data-account=omid]")
        assert page.locator("nav a").all_inner_texts() == [
            "تابلو",
            "کاربران",
            "دفتر دسترسی",
            "صدای پیام‌ها",
        ]
        page.fill("#name", "sara")
        page.fill("#full_name", MARKUP)
        page.uncheck("[value=nurse]")
        page.check("[value=qa]")
        page.fill("#password", PASSWORD)
        page.fill("#again", PASSWORD)
        page.keyboard.press("Enter")
        expect(page.locator("[data-account=sara] bdi")).to_have_text(MARKUP, **PATIENT)
        assert serious_findings(page) == []
        page.click("#sign-out")
        sign_in(page, "sara")
        page.wait_for_url("**/calls")
        expect(page.locator("#me")).to_have_text(MARKUP, **PATIENT)
