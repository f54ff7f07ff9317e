"""Runs a command, and prints its seconds and its peak memory as JSON."""

import json
import resource
import subprocess
import sys
import time

BYTES_A_UNIT: int = 1 if sys.platform == "darwin" else 1024

start: float = time.perf_counter()
subprocess.run(sys.argv[1:], check=True, stderr=subprocess.DEVNULL)
seconds: float = time.perf_counter() - start
print(json.dumps({"seconds": seconds, "bytes": resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * BYTES_A_UNIT}))
