"""What both frozen programs run. Their names tell them apart."""

import multiprocessing
import os
import sys
from pathlib import Path

if Path(sys.executable).stem.lower() == "phonetic":
    from phonetic_gui.cli.main import main
else:
    from phonetic_gui.ui.shell.launch import main

    if sys.platform == "linux":
        # Programs that the window starts, such as the file manager or a voice, must not pick up the bundled libraries.
        os.environ["LD_LIBRARY_PATH"] = os.environ.pop("LD_LIBRARY_PATH_ORIG", "")
        # Its own workers must. PyInstaller sets the path again only in a process that it takes for a new instance.
        os.environ["PYINSTALLER_RESET_ENVIRONMENT"] = "1"

multiprocessing.freeze_support()
sys.exit(main())
