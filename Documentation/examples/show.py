# SPDX-License-Identifier: GPL-2.0
import sys

path: str = sys.argv[1] if len(sys.argv) > 1 else "/dev/ht1621-0"

# Unlike "w", "r+" leaves no plain file in /dev if the driver is not loaded yet.
with open(path, "r+b", buffering=0) as display:
    display.write(f"{21.5:.1f}°C\n".encode())
