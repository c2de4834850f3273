"""The program behind words.sigline.json. Its input arrives parsed, typed and validated."""

import json
import os
import re
import sys
from collections import Counter
from pathlib import Path

call = json.loads(Path(os.environ["SIGLINE_INPUT"]).read_text(encoding="utf-8"))
options = call["input"]

try:
    texts = [Path(name).read_text(encoding="utf-8") for name in options["files"]] or [sys.stdin.read()]
except OSError as error:
    sys.exit(f"words: {error.filename}: {error.strerror}")

words = re.findall(r"\w+", " ".join(texts))
if options["ignoreCase"]:
    words = [word.lower() for word in words]
for word, count in Counter(words).most_common(options["top"]):
    print(count, word)
