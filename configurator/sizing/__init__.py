"""The calculations: plain typed Python in N·m, N, kW, rpm and mm. No Django, no I/O."""
