"""Seeded YAML texts with brackets, quotes and comments laid out at random, and what PyYAML makes of each."""

import json
import random

import yaml

random.seed(1)
pick = random.choice
SCALARS = ["1", "-0.5", "b / 2", "it's", "a#b", "'q ] #'", "'it''s'", '"x\\" }"', "&n 3"]


def indent():
    return " " * random.randint(0, 9)


def gap():
    comment = pick(["", "", "# c", " # it's [", "\n# ]"])
    return pick(["", " ", f"{comment}\n{indent()}"])


def flow(depth):
    if depth == 0 or random.random() < 0.3:
        scalar = pick([*SCALARS, f"'two\n{indent()}lines'", f"two\n{indent()}words", f'"a\\\n{indent()}b"'])
        return scalar.replace("&n", f"&n{random.randrange(10**9)}")
    opener, closer = pick(["[]", "[]", "{}"])
    items = [(f"k{i}: " if opener == "{" else "") + flow(depth - 1) for i in range(random.randint(0, 3))]
    return opener + gap() + ",".join(gap() + item for item in items) + pick(["", " "]) + gap() + closer


def block(column, depth):
    lead, is_list, lines = " " * column, random.random() < 0.3, []
    for i in range(random.randint(1, 3)):
        head = lead + ("-" if is_list else pick([f"k{i}:", f"'k {i}':", f"k[{i}:"]))
        plain = f" f(z,\n{lead}  [0, 1, 'x)"
        literal = f" |\n{lead}  [ ' # text\n\n{lead}  {{"
        nested = pick(["", " # c"]) + "\n" + block(column + 2, depth - 1) if depth else plain
        lines.append(head + pick([nested, nested, plain, literal, *[" " + flow(3) + pick(["", "# c", " # '"])] * 4]))
    return "\n".join(lines)


cases = []
for _ in range(5000):
    text = block(0, 2) + "\n"
    try:
        cases.append([text, yaml.load(text, yaml.BaseLoader)])
    except yaml.YAMLError:
        pass
print(json.dumps(cases))
