"""What both frozen programs run. Their names tell them apart."""

import multiprocessing
import os
import sys
from pathlib import Path

if Path(sys.executable).stem.lower() == "phonetic":
    from phonetic_gui.cli.main import main
else:
    from phonetic_gui.ui.shell.launch import main

    # Programs that the window starts, such as the file manager, must not pick up the bundled libraries.
    if sys.platform == "linux":
        os.environ["LD_LIBRARY_PATH"] = os.environ.get("LD_LIBRARY_PATH_ORIG", "")

multiprocessing.freeze_support()
sys.exit(main())
