"""Reads a STEP file with Gmsh and a DXF file with ezdxf, and prints what they found as JSON."""
import itertools
import json
import re
import sys

import ezdxf
import gmsh


def read_step(path):
    gmsh.initialize()
    gmsh.option.setNumber("General.Terminal", 0)
    kernel = gmsh.model.occ
    kernel.importShapes(path)
    kernel.synchronize()
    solids = gmsh.model.getEntities(3)
    found = [{"name": gmsh.model.getEntityName(*s).split("/")[-1], "volume": kernel.getMass(*s)} for s in solids]
    boxes = [kernel.getBoundingBox(*solid) for solid in solids]
    overlaps = []
    for (i, a), (j, b) in itertools.combinations(enumerate(boxes), 2):
        if all(min(a[k + 3], b[k + 3]) - max(a[k], b[k]) > 0.3 for k in range(3)):
            common, _ = kernel.intersect(kernel.copy([solids[i]]), kernel.copy([solids[j]]))
            volume = sum(kernel.getMass(*piece) for piece in common if piece[0] == 3)
            if volume > 20:
                overlaps.append([found[i]["name"], found[j]["name"], volume])
    return {"solids": found, "overlaps": overlaps}


def read_dxf(path):
    document = ezdxf.readfile(path)
    audit = document.audit()
    dimensions = []
    for dimension in document.modelspace().query("DIMENSION"):
        (text,) = dimension.get_geometry_block().query("TEXT")
        says = float(re.search(r"[\d.,]+", text.dxf.text)[0].replace(",", "."))
        dimensions.append([says, dimension.get_measurement()])
    return {"faults": [entry.message for entry in audit.errors + audit.fixes], "dimensions": dimensions}


print(json.dumps((read_step if sys.argv[1].endswith(".step") else read_dxf)(sys.argv[1])))
