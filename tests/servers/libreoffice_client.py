"""Run by Debian's own Python, which has UNO: prints what LibreOffice's checker finds in each text."""

import json
import sys
import time

import uno
from com.sun.star.connection import NoConnectException
from com.sun.star.lang import Locale

pipe, texts = sys.argv[1], json.loads(sys.argv[2])
own = uno.getComponentContext()
resolver = own.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", own)
while True:
    try:
        office = resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
        break
    except NoConnectException:
        time.sleep(0.2)
checker = office.ServiceManager.createInstanceWithContext("org.openoffice.lingu.LanguageToolGrammarChecker", office)
found = []
for tag, text in texts:
    locale = Locale(*tag.split("-"), "")
    errors = checker.doProofreading("", text, locale, 0, len(text), ()).aErrors if checker.hasLocale(locale) else []
    found.append([(each.nErrorStart, each.nErrorLength, each.aSuggestions[0]) for each in errors])
print(json.dumps(found))
