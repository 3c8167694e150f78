"""Runs an exported file in OpenFAST 5 or in the driver of its module, and prints the results as JSON.

    openfast.py PROGRAM FILE SETTINGS

PROGRAM is the path of openfast, subdyn_driver or beamdyn_driver, and SETTINGS is JSON in SI units.
"""

import json
import os
import subprocess
import sys

import numpy as np
import scipy.linalg
import yaml


def write(path, layout, values):
    """OpenFAST reads by position. Each word of the layout is a line: a name, or -- for a line that it skips."""
    lines = ["----" if name == "--" else f"{values.get(name, 0)} {name}" for name in layout.split()]
    with open(path, "w") as file:
        file.write("\n".join(lines) + "\n")


def run(program, path):
    done = subprocess.run([program, path], capture_output=True, text=True)
    if done.returncode != 0:
        sys.exit(done.stdout + done.stderr)


def summary(path):
    with open(path) as file:
        return yaml.load(file, yaml.CSafeLoader)


def numbers(rows):
    return np.array(rows, dtype=float)


def subdyn(program, path, settings):
    """The frequencies with the interface free, and its flexibility."""
    x, y, z = settings["top"]
    write(
        "sd.dvr",
        "-- -- Echo -- Gravity WtrDpth -- SDInputFile OutRootName NSteps TimeInterval NTPs X Y Z SubRotateZ "
        "-- InputsMod InputsFile -- u v a -- nAppliedLoads -- -- END",
        dict(Echo=False, WtrDpth=1, SDInputFile=f'"{path}"', OutRootName='"sd"', NSteps=2, TimeInterval=1e-6)
        | dict(NTPs=1, X=x, Y=y, Z=z, InputsFile='"unused"', u="0 " * 6, v="0 " * 6, a="0 " * 6),
    )
    run(program, "sd.dvr")
    found = summary("sd.SD.sum.yaml")
    return {
        "mass": float(found["Mass"]),
        "frequencies": numbers(found["Full_frequencies"]).ravel().tolist(),
        "flexibility": np.linalg.inv(numbers(found["KBBt"])).tolist(),
    }


def run_beamdyn(program, path, values):
    loads = " ".join(f"{kind}{i}" for kind in ("DistrLoad", "TipLoad") for i in range(6))
    write(
        "bd.inp",
        "-- -- -- DynamicSolve t0 t1 dt -- Gx Gy Gz -- X Y Z -- -- DCM1 DCM2 DCM3 GlbRotBladeT0 -- wx wy wz -- "
        f"{loads} NumPointLoads -- -- -- InputFile -- WrVTK VTK_fps",
        dict(t1=1e-3, dt=1e-3, DCM1="1 0 0", DCM2="0 1 0", DCM3="0 0 1", GlbRotBladeT0=True, VTK_fps=1)
        | dict(InputFile=f'"{path}"', **values),
    )
    run(program, "bd.inp")


def beamdyn(program, path, settings):
    """The static movement of the tip, and the frequencies from the matrices that a dynamic run prints."""
    tip_load = {f"TipLoad{i}": value for i, value in enumerate(settings["tip_load"])}
    gravity = dict(zip(("Gx", "Gy", "Gz"), settings.get("gravity", ())))
    run_beamdyn(program, path, dict(DynamicSolve=False, **tip_load, **gravity))
    with open("bd.out") as file:
        rows = [line.split() for line in file if line.strip()]
    last = dict(zip(next(row for row in rows if row[0] == "Time"), map(float, rows[-1])))
    run_beamdyn(program, path, dict(DynamicSolve=True))
    found = summary("bd.BD.sum.yaml")
    stiffness, mass = (numbers(found[name])[6:, 6:] for name in ("K_BD", "M_BD"))
    squares = np.sort(1 / scipy.linalg.eigvals(mass, stiffness).real)
    return {
        "mass": float(found["Mass"]),
        "tip": [last[f"Tip{kind}D{axis}r"] for kind in "TR" for axis in "xyz"],
        "frequencies": (np.sqrt(squares[squares > 0]) / (2 * np.pi)).tolist(),
    }


MAIN = """-- -- -- Echo AbortLevel TMax DT ModCoupling InterpOrder NumCrctn RhoInf ConvTol MaxConvIter DT_UJac
UJacSclFact -- NRotors CompElast CompInflow CompAero CompServo CompSeaSt CompHydro CompSub CompMooring CompIce
CompSoil MHK MirrorRotor -- Gravity AirDens WtrDens KinVisc SpdSound Patm Pvap WtrDpth MSL2SWL -- EDFile
BDBldFile(1) BDBldFile(2) BDBldFile(3) InflowFile AeroFile ServoFile SeaStFile HydroFile SubFile MooringFile IceFile
SoilFile -- SumPrint SttsTime ChkptTime DT_Out TStart OutFileFmt TabDelim OutFmt -- Linearize CalcSteady TrimCase
TrimTol TrimGain Twr_Kdmp Bld_Kdmp NLinTimes LinTimes LinInputs LinOutputs LinOutJac LinOutMod -- WrVTK VTK_type
VTK_fields VTK_fps"""

RIGID = "FlapDOF1 FlapDOF2 EdgeDOF PitchDOF TeetDOF DrTrDOF GenDOF YawDOF"
TOWER = "TwFADOF1 TwFADOF2 TwSSDOF1 TwSSDOF2"
PLATFORM = "PtfmSgDOF PtfmSwDOF PtfmHvDOF PtfmRDOF PtfmPDOF PtfmYDOF"
ELASTODYN = f"""-- -- -- Echo Method DT -- {RIGID} {TOWER} {PLATFORM} -- OoPDefl IPDefl BlPitch(1) BlPitch(2)
BlPitch(3) TeetDefl Azimuth RotSpeed NacYaw TTDspFA TTDspSS PtfmSurge PtfmSway PtfmHeave PtfmRoll PtfmPitch PtfmYaw
-- NumBl TipRad HubRad PreCone(1) PreCone(2) PreCone(3) HubCM UndSling Delta3 AzimB1Up OverHang ShftGagL ShftTilt
NacCMxn NacCMyn NacCMzn NcIMUxn NcIMUyn NcIMUzn Twr2Shft TowerHt TowerBsHt PtfmCMxt PtfmCMyt PtfmCMzt PtfmRefxt
PtfmRefyt PtfmRefzt -- TipMass(1) TipMass(2) TipMass(3) PBrIner(1) PBrIner(2) PBrIner(3) BlPIner(1) BlPIner(2)
BlPIner(3) HubMass HubIner HubIner_Teeter GenIner NacMass NacYIner YawBrMass PtfmMass PtfmRIner PtfmPIner PtfmYIner
PtfmXYIner PtfmYZIner PtfmXZIner -- BldNodes BldFile(1) BldFile(2) BldFile(3) -- TeetMod TeetDmpP TeetDmp TeetCDmp
TeetSStP TeetHStP TeetSSSp TeetHSSp -- YawFrctMod M_CSmax M_FCSmax M_MCSmax M_CD M_FCD M_MCD sig_v sig_v2 OmgCut --
GBoxEff GBRatio DTTorSpr DTTorDmp -- Furling FurlFile -- TwrNodes TwrFile -- SumPrint OutFile TabDelim OutFmt TStart
DecFact NTwGages TwrGagNd NBlGages BldGagNd OutList END"""

SHAPES = [f"{name}({power})" for name in ("BldFl1Sh", "BldFl2Sh", "BldEdgSh") for power in range(2, 7)]
BLADE = f"""-- -- -- NBlInpSt BldFlDmp(1) BldFlDmp(2) BldEdDmp(1) -- FlStTunr(1) FlStTunr(2) AdjBlMs AdjFlSt AdjEdSt
-- heads -- root tip -- {" ".join(SHAPES)}"""


def write_turbine(path, settings):
    """A rigid rotor without mass. Two masses on the axis give the top its centre and its rotary inertia."""
    mass, height, inertia = (settings.get(name, 0) for name in ("mass", "mass_height", "inertia"))
    upper = height + inertia / (mass * height) if height else 0
    nacelle = mass * height / upper if height else 0
    ones = ["FlStTunr(1)", "FlStTunr(2)", "AdjBlMs", "AdjFlSt", "AdjEdSt", *SHAPES[::5]]
    table = dict(heads="BlFract StrcTwst BMassDen FlpStff EdgStff", root="0 0 1e-3 1 1 0", tip="1 0 1e-3 1 1 0")
    write("blade.dat", BLADE, dict.fromkeys(ones, 1) | dict(NBlInpSt=2, **table))
    write(
        "ed.dat",
        ELASTODYN,
        dict.fromkeys(f"Echo Furling SumPrint TabDelim {RIGID} {PLATFORM}".split(), False)
        | dict.fromkeys(TOWER.split() + (PLATFORM.split() if "subdyn" in settings else []), True)
        | {f"BldFile({i})": '"blade.dat"' for i in (1, 2, 3)}
        | dict(Method=3, DT='"default"', NumBl=3, TipRad=1, BldNodes=2, GBoxEff=100, GBRatio=1, OutFile=1)
        | dict(NacCMzn=upper, NacMass=nacelle, YawBrMass=mass - nacelle, TowerHt=settings["height"])
        | dict(TwrNodes=settings["nodes"], TwrFile=f'"{path}"', OutFmt='"ES15.7E2"', DecFact=1, END="END")
        | dict(PtfmYIner=1e6),
    )


def elastodyn(program, path, settings):
    """The undamped frequencies of OpenFAST's linearisation about the upright tower, which may stand on SubDyn."""
    write_turbine(path, settings)
    write(
        "turbine.fst",
        MAIN,
        dict.fromkeys("Echo MirrorRotor SumPrint TabDelim CalcSteady LinOutJac LinOutMod VTK_fields".split(), False)
        | dict(AbortLevel='"FATAL"', DT=1e-3, ModCoupling=1, InterpOrder=1, RhoInf=1, ConvTol=1e-4, MaxConvIter=6)
        | dict(DT_UJac=1e5, UJacSclFact=1e6, NRotors=1, CompElast=1, Gravity=settings.get("gravity", 0))
        | dict(AirDens=1.2, WtrDens=1025, KinVisc=1e-5, SpdSound=335, Patm=1e5, Pvap=1700, EDFile='"ed.dat"')
        | dict(SttsTime=1, ChkptTime=1e5, DT_Out='"default"', OutFileFmt=1, OutFmt='"ES15.7E2"', Linearize=True)
        | dict(TrimCase=1, TrimTol=1, TrimGain=1, NLinTimes=1, VTK_type=1, VTK_fps=1)
        | (dict(ModCoupling=3, CompSub=1, SubFile=f'"{settings["subdyn"]}"') if "subdyn" in settings else {}),
    )
    run(program, "turbine.fst")
    with open("turbine.1.lin") as file:
        lines = file.read().splitlines()
    start = next(i for i, line in enumerate(lines) if line.startswith("A:")) + 1
    size = int(lines[start - 1].split()[1])
    roots = np.linalg.eigvals(numbers([line.split() for line in lines[start : start + size]]))
    return {"frequencies": sorted(abs(roots[roots.imag > 0]) / (2 * np.pi))}


program, path, settings = sys.argv[1:]
name = os.path.basename(program).removesuffix(".exe")
peer = {"openfast": elastodyn, "subdyn_driver": subdyn, "beamdyn_driver": beamdyn}[name]
print(json.dumps(peer(program, path, json.loads(settings))))
