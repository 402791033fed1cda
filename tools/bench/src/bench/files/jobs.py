"""Whole analysis jobs as a Python user writes them, with numpy and the package mt2: the baseline for `mt2 compute`.

jobs.py ll|blbl|scan FOLDER raw|root prints the count and the sum of the results.
"""

import sys
from pathlib import Path
from typing import Any, Iterator, Sequence

import numpy as np
from mt2 import mt2

CHUNK = 250_000
FIELDS = ("pt", "eta", "phi", "mass")

Chunk = dict[str, Any]


def raw_chunks(folder: Path, names: list[str]) -> Iterator[Chunk]:
    files = {name: open(folder / f"{name}.bin", "rb") for name in names}
    while True:
        chunk = {name: np.fromfile(file, "i4", CHUNK) for name, file in files.items() if name[0] == "n"}
        if len(chunk["nMuon"]) == 0:
            return
        sizes = {name: int(chunk.get("n" + name.split("_")[0], np.array(CHUNK)).sum()) for name in names}
        yield chunk | {name: np.fromfile(file, "f4", sizes[name]) for name, file in files.items() if name[0] != "n"}


def root_chunks(folder: Path, names: list[str]) -> Iterator[Chunk]:
    import uproot

    for chunk in uproot.open(folder / "events.root")["Events"].iterate(names, step_size=CHUNK, how=dict):
        yield {name: np.asarray(getattr(array.layout, "content", array.layout).data) for name, array in chunk.items()}


def first_two(counts: Any, passing: Any) -> list[Any]:
    """The places of each event's first two passing objects; -1 where there is none."""
    places = np.append(np.flatnonzero(passing), [-1, -1])
    before = np.append(0, np.cumsum(passing))[np.append(0, np.cumsum(counts))]
    return [np.where(before[:-1] + k < before[1:], places[before[:-1] + k], -1) for k in (0, 1)]


def objects(chunk: Chunk, name: str, fields: Sequence[str], passing: Any = True) -> Any:
    places = first_two(chunk[f"n{name}"], (chunk[f"{name}_pt"] >= 20) & passing)
    return np.array([[np.where(at >= 0, chunk[f"{name}_{f}"][at], 0) for at in places] for f in fields], "f8")


def four_vector(pt: Any, eta: Any, phi: Any, m: Any) -> Any:
    return np.array([np.hypot(m, pt * np.cosh(eta)), pt * np.cos(phi), pt * np.sin(phi), pt * np.sinh(eta)])


def side(*terms: Any) -> tuple[Any, Any, Any]:
    e, px, py, pz = sum(four_vector(*term) for term in terms)
    return np.sqrt(np.maximum(0, e * e - px * px - py * py - pz * pz)), px, py


def results(job: str, chunk: Chunk, fields: Sequence[str]) -> Any:
    leptons = np.concatenate([objects(chunk, name, fields) for name in ("Electron", "Muon")], axis=1)
    leptons = np.take_along_axis(leptons, np.argsort(-leptons[0], axis=0)[None, :2], 1)
    good = leptons[0, 1] > 0
    if job == "blbl":
        bjets = objects(chunk, "Jet", fields, chunk["Jet_btagDeepFlavB"] > 0.3)
        good &= bjets[0, 1] > 0
    met, phi = (chunk[f"MET_{f}"][good].astype("f8") for f in ("pt", "phi"))
    miss, (l1, l2) = (met * np.cos(phi), met * np.sin(phi)), leptons[:, :, good].swapaxes(0, 1)
    if job == "blbl":
        b1, b2 = bjets[:, :, good].swapaxes(0, 1)
        return np.minimum(*(mt2(*side(l1, a), *side(l2, b), *miss, 0, 0) for a, b in ((b1, b2), (b2, b1))))
    chi = np.arange(0, 201, 20)[:, None] if job == "scan" else 0
    return mt2(*(x for pt, phi, m in (l1, l2) for x in (m, pt * np.cos(phi), pt * np.sin(phi))), *miss, chi, chi)


def run(job: str, folder: Path, source: str) -> None:
    fields = FIELDS if job == "blbl" else ("pt", "phi", "mass")
    lists = ["Electron", "Muon"] + ["Jet"] * (job == "blbl")
    names = [f"n{name}" for name in lists] + [f"{name}_{f}" for name in lists for f in fields]
    names += ["MET_pt", "MET_phi", "genWeight"] + ["Jet_btagDeepFlavB"] * (job == "blbl")
    count = total = 0
    with open(folder / "results.out", "wb") as out:
        for chunk in {"raw": raw_chunks, "root": root_chunks}[source](folder, names):
            values = results(job, chunk, fields)
            values.tofile(out)
            count, total = count + values.size, total + values.sum()
    print(count, total)


if __name__ == "__main__":
    job, folder, source = sys.argv[1:]
    run(job, Path(folder), source)
