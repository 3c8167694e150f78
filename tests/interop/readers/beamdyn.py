import json
import sys

from openfast_io.FAST_reader import InputReader_OpenFAST

reader = InputReader_OpenFAST()
reader.fst_vt["BeamDyn"] = [{}]
reader.fst_vt["BeamDynBlade"] = [{}]
reader.read_BeamDyn(sys.argv[1])
print(json.dumps(reader.fst_vt["BeamDyn"][0] | reader.fst_vt["BeamDynBlade"][0], default=lambda array: array.tolist()))
