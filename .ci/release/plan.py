"""Plans an order, re-plans it, and shows an error by its code. Give it the command: python3 plan.py ./cop"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path


class Refused(Exception):
    """cop refused its input. Each fault has a code, a path and values."""

    def __init__(self, faults):
        super().__init__(faults[0]["message"])
        self.faults = faults


def cop(*arguments, given):
    """Runs a command with `given` as its file "-", and returns its JSON."""
    command = [*sys.argv[1:], *map(str, arguments), "--format", "json"]
    run = subprocess.run(command, input=json.dumps(given).encode(), stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
    answer = json.loads(run.stdout)
    if run.returncode == 2:
        raise Refused(answer["errors"])
    return answer


def show(result):
    plan = result["plans"][0]
    print(f"Revision {plan['revision']}: error {plan['error']}, cost {plan['cost']}")
    for lay in plan["lays"]:
        print(f"  lay {lay['number']} is {lay['status']}: ratio {lay['ratio']}, plies {lay['plies']}")


problem = {
    "order": {"colors": ["Navy"], "sizes": ["S", "M", "L"], "quantities": [[120, 260, 140]]},
    "constraints": {"maxPlies": 100, "maxGarments": 6},
}
monday = cop("solve", "-", given=problem)
show(monday)

with tempfile.TemporaryDirectory() as folder:
    saved = Path(folder, "job.json")
    saved.write_text(json.dumps(monday))
    short = monday["plans"][0]["lays"][0]["plies"][0] - 2
    show(cop("replan", saved, "-", given={"spread": [{"lay": 1, "plies": [short]}]}))
    try:
        cop("replan", saved, "-", given={"spread": [{"lay": 99}]})
    except Refused as refusal:
        for fault in refusal.faults:
            print(f"Refused: {fault['code']} at {fault['path']}")
