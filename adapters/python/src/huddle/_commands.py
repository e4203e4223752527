"""`evaluate`, `learn` and `run`: each starts the engine once, in a folder that it then removes."""

import json
import os
import re
import shutil
import tempfile
import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from huddle import _engine, _frames, _keywords
from huddle._errors import HuddleError, HuddleWarning
from huddle._evaluation import Evaluation
from huddle._log import Log
from huddle._policy import Policy
from huddle._run import Run
from huddle._targets import Targets


def evaluate(
    log: Any,
    *,
    target: Any = None,
    target_action: Any = None,
    progress: bool = True,
    **keywords: Any,
) -> Evaluation:
    """Estimates what target policies would have earned, and decides against the baseline.

    Args:
        log: a pandas, Polars or Arrow table, Open Bandit Pipeline's `bandit_feedback`, or paths.
        target: a column or array of chosen actions; a matrix or frame of each action's
            probability; an `action_dist`; a model with `predict_proba` or `predict`; a learned
            policy; "uniform" or a file; or a dict of these by name.
        target_action: the same, but a matrix holds scores, and a model is asked for `predict`.
        progress: whether long work shows how long it has run.
        **keywords: the flags of `huddle evaluate`, with underscores, such as `unit="user_id"`.
            One that names a column may be given an array instead.

    Raises:
        HuddleError: for bad input. The audit's findings come as `HuddleWarning`s.
    """
    with _scratch() as scratch:
        table = Log(log, scratch)
        targets = Targets(table, keywords, scratch)
        targets.add("target", target)
        targets.add("target_action", target_action)
        keywords.setdefault("no_cluster_curve", keywords.get("report") is None)
        words = ["evaluate", *targets.words, *_flags(table, keywords), *table.operands()]
        result = _result(words, table, scratch, progress)
    evaluations = result["evaluations"]
    _warn(table, [each["verdict"] for each in evaluations], result["warnings"])
    return Evaluation(result, table.library)


def learn(log: Any, *, progress: bool = True, **keywords: Any) -> Policy:
    """Finds a policy tree on two thirds of a log, and evaluates it on the rest.

    Args:
        log: as for `evaluate`.
        progress: whether long work shows how long it has run.
        **keywords: the flags of `huddle learn`, with underscores, such as `depth=2`,
            `cost={"coupon": 2.5}` and `at_most={"coupon": 0.3}`.
    """
    with _scratch() as scratch:
        table = Log(log, scratch)
        keywords = {**keywords, "out": keywords.get("out") or scratch / "policy.json"}
        words = ["learn", *_flags(table, keywords), *table.operands()]
        result = _result(words, table, scratch, progress)
        file = Path(keywords["out"]).read_text("utf-8")
    _warn(table, [result["verdict"]] if result["verdict"] else [], result["warnings"])
    action = keywords.get("action", "action")
    logged = table.column(action if isinstance(action, str) else "action values")
    values = [] if logged is None else logged.unique().to_pylist()
    return Policy(file, result, {_frames.label(value): value for value in values})


def run(
    script: str | os.PathLike[str],
    *,
    out: str | os.PathLike[str] | None = None,
    only: str | None = None,
    plugins: Any = None,
    threads: int | None = None,
    spark: str | None = None,
    fresh: bool = False,
    progress: bool = True,
    **settings: Any,
) -> Run:
    """Runs a simulation script: a file, or a bundled script by name.

    Args:
        out: where to keep the results and the report. Without it, nothing is kept.
        **settings: what `--set` takes, such as `replications=20` or `k=[1, 10]`. A string is the
            script's own syntax, as in `world="synthetic(actions=5)"`.
    """
    overrides = {name: _literal(value) for name, value in settings.pop("set", {}).items()}
    overrides |= {name: _literal(value) for name, value in settings.items()}
    with _scratch() as scratch:
        folder = scratch / "run" if out is None else Path(out)
        flags = {"out": folder, "only": only, "plugins": plugins, "threads": threads}
        flags |= {"spark": spark, "fresh": fresh, "no_report": out is None, "set": overrides}
        words = ["run", os.fspath(script), *_keywords.flags(flags)]
        output = _call(words, scratch, progress, lambda said: _keywords.reworded(said, ()))
        for warning in re.findall(r"(?m)^warning: (.*)", output.err):
            warnings.warn(HuddleWarning(warning), stacklevel=2)
        return Run(folder, output.status == 0, output.out.strip())


@contextmanager
def _scratch() -> Iterator[Path]:
    folder = tempfile.mkdtemp(prefix="huddle-")
    try:
        yield Path(folder)
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def _flags(log: Log, keywords: Mapping[str, Any]) -> list[str]:
    """An array in place of a column's name joins the log as a column."""
    if "format" in keywords:
        raise HuddleError("format= has no use here: the result holds frames and the JSON")
    named = {
        name: log.add(f"{name} values", value, name) if log.is_column(name, value) else value
        for name, value in keywords.items()
    }
    return _keywords.flags({"actions": log.actions, **named, "format": "json"})


def _result(words: list[str], log: Log, scratch: Path, progress: bool) -> Any:
    return json.loads(_call(words, scratch, progress, log.reworded).out)


def _call(
    words: list[str], scratch: Path, progress: bool, reworded: Callable[[str], str]
) -> _engine.Output:
    output = _engine.call(words, scratch, progress)
    if output.refused:
        said = [line for line in output.err.splitlines() if not line.startswith("warning: ")]
        raise HuddleError(reworded("\n".join(said).removeprefix("error: ")))
    return output


def _warn(log: Log, verdicts: Iterable[Any], others: Iterable[str]) -> None:
    """Rewords each finding in place, and warns once of each."""
    codes = {log.reworded(message): "" for message in others}
    for finding in (each for verdict in verdicts for each in verdict["findings"]):
        finding["text"], finding["cure"] = map(log.reworded, (finding["text"], finding["cure"]))
        finding["message"] = f"{finding['text']} {finding['cure']}".strip()
        codes[finding["message"]] = finding["code"]
    for message, code in codes.items():
        warnings.warn(HuddleWarning(message, code), stacklevel=3)


def _literal(value: Any) -> str:
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, list | tuple | range):
        return "[" + ", ".join(map(_literal, value)) + "]"
    return _keywords.text(value)
