import sys

from phonetic_gui.ui.launch import main

sys.exit(main())
