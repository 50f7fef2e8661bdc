"""The .app in a drag-to-install .dmg, for the architecture of the Python that runs this."""

import os
import platform
import sys
from pathlib import Path

from project import BUILD, DIST, NAME, SLUG, VERSION, emptied, freeze, run


def _sign_and_notarise(image: Path) -> None:
    """PyInstaller has signed the app with the same identity."""
    if identity := os.environ.get("MACOS_SIGNING_IDENTITY"):
        run("codesign", "--sign", identity, "--timestamp", image)
        if apple_id := os.environ.get("APPLE_ID"):
            account = "--apple-id", apple_id, "--team-id", os.environ["APPLE_TEAM_ID"]
            run(
                "xcrun",
                "notarytool",
                "submit",
                image,
                *account,
                "--password",
                os.environ["APPLE_APP_PASSWORD"],
                "--wait",
            )
            run("xcrun", "stapler", "staple", image)


def build() -> list[Path]:
    if sys.platform != "darwin":
        raise SystemExit("The macOS app can be built only on a Mac.")
    stage = emptied(BUILD / "dmg")
    run("ditto", freeze("macos") / f"{NAME}.app", stage / f"{NAME}.app")
    (stage / "Applications").symlink_to("/Applications")
    image = DIST / f"{SLUG}-{VERSION}-macos-{platform.machine()}.dmg"
    run("hdiutil", "create", "-volname", NAME, "-srcfolder", stage, "-format", "ULMO", "-ov", image)
    _sign_and_notarise(image)
    return [image]
