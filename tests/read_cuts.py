"""Prints, as JSON, what a cutter would make of DXF files, as ezdxf and Shapely read them.

The input is a JSON list of {"dxf": text, "marks": [layer or colour, ...]}. Every closed curve is a cut, unless
"marks" names its layer or its colour. Lengths come in millimetres.
"""
import io
import json
import sys
from collections import Counter

import ezdxf
from ezdxf import colors, path
from ezdxf.lldxf.encoding import decode_dxf_unicode
from shapely.geometry import LineString, Polygon
from shapely.validation import make_valid

MILLIMETRES = {1: 25.4, 4: 1}
CHORD_ERROR = 0.002
SAME_POINT = 0.001


def colour_of(entity):
    index = entity.dxf.color
    return "#%02x%02x%02x" % tuple(entity.rgb or ((0, 0, 0) if index == 7 else colors.aci2rgb(index)))


def points_of(entity, error):
    """On the true curve: ezdxf's paths would first turn arcs into Bezier curves."""
    if entity.dxftype() == "SPLINE":
        return list(path.make_path(entity).flattening(error))
    if entity.dxftype() != "LWPOLYLINE":
        return list(entity.flattening(error))
    points = [next(entity.vertices_in_wcs())]
    for part in entity.virtual_entities():
        stretch = [part.dxf.start, part.dxf.end] if part.dxftype() == "LINE" else list(part.flattening(error))
        is_backwards = stretch[-1].distance(points[-1]) < stretch[0].distance(points[-1])
        points += (stretch[::-1] if is_backwards else stretch)[1:]
    return points


def is_closed(points):
    """A line that is shorter than SAME_POINT is not."""
    return len(points) > 3 and points[0].distance(points[-1]) < SAME_POINT


def curves_of(space, scale):
    """Entities that follow one another end to end are one curve. An ellipse may run either way."""
    curves = []
    for entity in space.query("* !TEXT"):
        points = [point * scale for point in points_of(entity, CHORD_ERROR / scale)]
        pen = {"layer": entity.dxf.layer, "colour": colour_of(entity)}
        last = curves[-1] if curves and curves[-1]["pen"] == pen and not curves[-1]["closed"] else None
        ways = [(a, b) for a in (last["points"], last["points"][::-1]) for b in (points, points[::-1])] if last else []
        joined = next((a + b[1:] for a, b in ways if a[-1].distance(b[0]) < SAME_POINT), None)
        if joined and not is_closed(points):
            curves.pop()
            points = joined
        curves.append({"pen": pen, "points": points, "closed": is_closed(points)})
    for curve in curves:
        curve["line"] = LineString([(point.x, point.y) for point in curve["points"]])
        curve["box"] = curve["line"].bounds
    return curves


def near(a, b, reach):
    return all(a[axis] - reach <= b[axis + 2] and b[axis] - reach <= a[axis + 2] for axis in (0, 1))


def read(dxf, marks):
    drawing = ezdxf.read(io.StringIO(dxf))
    audit = drawing.audit()
    space = drawing.modelspace()
    scale = MILLIMETRES[drawing.units]
    curves = curves_of(space, scale)
    cuts = [c for c in curves if c["closed"] and not set(c["pen"].values()) & set(marks)]
    for cut in cuts:
        cut["area"] = make_valid(Polygon(cut["line"]))
        cut["size"] = cut["area"].area
    for cut in cuts:
        cut["around"] = [
            index
            for index, other in enumerate(cuts)
            if other["size"] > cut["size"]
            and near(other["box"], cut["box"], 0)
            and other["area"].contains(cut["area"].representative_point())
            and other["area"].intersection(cut["area"]).area > 0.9 * cut["size"]
        ]
    for index, cut in enumerate(cuts):
        is_hole = len(cut["around"]) % 2 == 1
        cut["piece"] = min(cut["around"], key=lambda other: cuts[other]["size"]) if is_hole else index
    pieces = [cut for index, cut in enumerate(cuts) if cut["piece"] == index]
    pairs = [(a, b) for index, a in enumerate(cuts) for b in cuts[:index] if a["piece"] != b["piece"]]
    neighbours = [(a, b) for a, b in pairs if near(a["box"], b["box"], 10)] or pairs
    gaps = [a["line"].distance(b["line"]) for a, b in neighbours]
    return {
        "faults": [entry.message for entry in audit.errors + audit.fixes],
        "sheet": [side * scale for side in drawing.header["$LIMMAX"]],
        "entities": Counter(entity.dxftype() for entity in space),
        "curves": [{**c["pen"], "box": c["box"], "length": c["line"].length, "closed": c["closed"]} for c in curves],
        "texts": [
            {
                "text": decode_dxf_unicode(text.plain_text()),
                "layer": text.dxf.layer,
                "at": [text.dxf.insert.x * scale, text.dxf.insert.y * scale],
                "angle": text.dxf.rotation,
            }
            for text in space.query("TEXT")
        ],
        "pieces": [piece["box"] for piece in sorted(pieces, key=lambda piece: -piece["size"])],
        "holes": len(cuts) - len(pieces),
        "piecesInHoles": sum(1 for piece in pieces if piece["around"]),
        "cutTooLate": sum(1 for index, cut in enumerate(cuts) if any(other < index for other in cut["around"])),
        "leastGap": min(gaps, default=None),
    }


json.dump([read(**file) for file in json.load(sys.stdin)], sys.stdout)
