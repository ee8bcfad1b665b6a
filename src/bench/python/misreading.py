"""Counts the labels that a reader can trust. It takes shapes in pixels, and knows no engine."""
from typing import NamedTuple

from shapely import STRtree
from shapely.geometry.base import BaseGeometry

CLEARLY_PIXELS = 1
FARTHEST_FROM_POINT = 8
FARTHEST_FROM_AREA = 6
WORD_GAP_EMS = 0.5
SAME_LINE_EMS = 0.6


class Label(NamedTuple):
    feature: int
    box: BaseGeometry
    em: float
    is_level: bool = True
    leader: BaseGeometry | None = None


def count_clear(labels: list[Label], features: dict[int, BaseGeometry]) -> int:
    """Every area is a rival, and every point that has a label."""
    named = {label.feature for label in labels}
    ids = [key for key, shape in features.items() if shape.area > 0 or key in named]
    shapes = STRtree([features[key] for key in ids])
    boxes = STRtree([label.box for label in labels])

    def is_its_own(label: Label) -> bool:
        own = features[label.feature]
        if label.leader is not None:
            return label.leader.distance(own) <= FARTHEST_FROM_AREA
        if own.area > 0 and label.box.centroid.distance(own) <= CLEARLY_PIXELS:
            return True
        distance = label.box.distance(own)
        near = shapes.query(label.box, "dwithin", distance + CLEARLY_PIXELS)
        return distance <= (FARTHEST_FROM_AREA if own.area > 0 else FARTHEST_FROM_POINT) and all(ids[i] == label.feature for i in near)

    def runs_on(label: Label, other: Label) -> bool:
        (left, bottom, right, top), (other_left, other_bottom, other_right, other_top) = label.box.bounds, other.box.bounds
        em = min(label.em, other.em)
        is_in_line = label.is_level and other.is_level and min(top, other_top) - max(bottom, other_bottom) > SAME_LINE_EMS * em
        return other is not label and is_in_line and max(left, other_left) - min(right, other_right) < WORD_GAP_EMS * em

    return sum(
        is_its_own(label) and not any(runs_on(label, labels[i]) for i in boxes.query(label.box, "dwithin", label.em)) for label in labels
    )
