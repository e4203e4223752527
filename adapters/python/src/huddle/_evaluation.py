"""The result of `huddle.evaluate`."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from huddle import _frames, _html
from huddle._errors import HuddleError
from huddle._frames import Frame


@dataclass(frozen=True)
class Quantity:
    """An estimate and its interval. Whatever the log cannot tell is NaN."""

    value: float
    lower: float
    upper: float

    @staticmethod
    def of(figure: Mapping[str, Any] | None) -> "Quantity":
        numbers = [(figure or {}).get(name) for name in ("value", "lower", "upper")]
        return Quantity(*(float("nan") if each is None else each for each in numbers))


class Evaluation:
    """What the log says of the targets.

    `value`, `lower`, `upper`, `lift`, `decision` and `trust` are about the leading candidate and
    the first metric. The frames hold every candidate, metric and group, and `json` is all that
    `huddle evaluate --format json --no-cluster-curve` prints.
    """

    def __init__(self, json: Mapping[str, Any], like: str) -> None:
        self.json = json
        self._like = like

    @property
    def value(self) -> float:
        return Quantity.of(_headline(self._leader)).value

    @property
    def lower(self) -> float:
        return Quantity.of(_headline(self._leader)).lower

    @property
    def upper(self) -> float:
        return Quantity.of(_headline(self._leader)).upper

    @property
    def lift(self) -> Quantity:
        """The value less the baseline's, with the interval that decides."""
        return Quantity.of(self._leader["adjusted_lift"])

    @property
    def decision(self) -> str:
        """One of "better", "worse", "undecided" and "unreliable"."""
        return str(self._leader["decision"])

    @property
    def trust(self) -> str:
        """The audit's verdict on the log: "sound", "caution" or "unreliable"."""
        return str(self._leader["verdict"]["trust"])

    @property
    def target(self) -> str:
        return str(self._leader["target"])

    @property
    def passed(self) -> bool:
        """Whether every condition in `require` was met. True if there was none."""
        return self.json["passed"] is not False

    @property
    def candidates(self) -> Frame:
        """One row for each group, metric and target."""
        return self._frame(
            _key(each)
            | vars(Quantity.of(_headline(each)))
            | dict(zip(_LIFT, vars(Quantity.of(each["adjusted_lift"])).values(), strict=True))
            | {"decision": each["decision"], "trust": each["verdict"]["trust"]}
            for each in self.json["evaluations"]
        )

    @property
    def estimates(self) -> Frame:
        """One row for each estimator, within each group, metric and target."""
        return self._frame(
            {"estimator": result["estimator"]} | vars(Quantity.of(result)) | _key(each)
            for each in self.json["evaluations"]
            for result in each["estimates"]
        )

    @property
    def findings(self) -> Frame:
        """What the audit found, each with its code and its cure."""
        return self._frame(
            {name: finding[name] for name in ("code", "severity", "text", "cure")} | _key(each)
            for each in self.json["evaluations"]
            for finding in each["verdict"]["findings"]
        )

    @property
    def _leader(self) -> Mapping[str, Any]:
        if len(self.json["decisions"]) > 1:
            raise HuddleError("each group has its own answer: read them from .candidates")
        decision = self.json["decisions"][0]
        return next(each for each in self.json["evaluations"] if _key(each) == _key(decision))

    def _frame(self, records: Any) -> Frame:
        return _frames.from_records(list(records), self._like)

    def __repr__(self) -> str:
        return "\n".join(
            f"{each['decision']}: {_sentence(each)}" for each in self.json["decisions"]
        )

    def _repr_html_(self) -> str:
        evaluations = self.json["evaluations"]
        shown = [name for name in ("group", "metric", "target") if evaluations[0][name] is not None]
        findings = {
            finding["message"]: finding
            for each in evaluations
            for finding in each["verdict"]["findings"]
        }
        trusts = [each["verdict"]["trust"] for each in evaluations]
        return "".join(
            [
                *(
                    _html.opening(each["decision"], _sentence(each))
                    for each in self.json["decisions"]
                ),
                _html.table(
                    [*shown, "value", "lift", "decision"],
                    (
                        [
                            *(each[name] for name in shown),
                            _html.quantity(_headline(each)),
                            "" if each["is_baseline"] else _html.quantity(each["adjusted_lift"]),
                            "baseline" if each["is_baseline"] else each["decision"],
                        ]
                        for each in evaluations
                    ),
                ),
                _html.verdict(max(trusts, key=_TRUST.index), findings.values()),
            ]
        )


_LIFT = ("lift", "lift_lower", "lift_upper")
_TRUST = ["sound", "caution", "unreliable"]


def _key(entry: Mapping[str, Any]) -> dict[str, Any]:
    names = ("target", "metric") if entry["group"] is None else ("group", "target", "metric")
    return {name: entry[name] for name in names}


def _headline(evaluation: Mapping[str, Any]) -> Mapping[str, Any]:
    label = evaluation["headline"]
    return next(each for each in evaluation["estimates"] if each["estimator"] == label)


def _sentence(decision: Mapping[str, Any]) -> str:
    group = "" if decision["group"] is None else f"[{decision['group']}] "
    return f"{group}{decision['sentence']}"
