"""The examples in the docstrings and in docs/python.md run, and print what they show."""

import doctest
import re

import matplotlib.pyplot as plt
import pytest

import relhull
from relhull import Region, hull, path


@pytest.mark.parametrize(
    "item", [relhull, hull, path, Region, Region.hull, Region.path, Region.distances]
)
def test_docstring(item):
    test = doctest.DocTestParser().get_doctest(item.__doc__, {}, item.__name__, None, 0)
    failed, attempted = doctest.DocTestRunner().run(test)
    assert attempted and not failed


def test_the_manual(root, tmp_path, monkeypatch, capsys):
    page = (root / "docs" / "python.md").read_text(encoding="utf-8")
    code, output = (
        "".join(re.findall(rf"```{kind}\n(.*?)```", page, re.DOTALL))
        for kind in ["python", "text"]
    )
    for folder in ["docs", "harness"]:
        (tmp_path / folder).symlink_to(root / folder)
    monkeypatch.chdir(tmp_path)
    plt.switch_backend("agg")
    exec(code, {})  # noqa: S102
    assert capsys.readouterr().out == output
    assert plt.imread("seals.png").std() > 0
