import json
import sys

from openfast_io.FAST_reader import InputReader_OpenFAST

reader = InputReader_OpenFAST()
reader.read_SubDyn(sys.argv[1])
print(json.dumps(reader.fst_vt["SubDyn"], default=lambda array: array.tolist()))
