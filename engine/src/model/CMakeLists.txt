target_sources(csf PRIVATE laws.cpp material.cpp model.cpp morph.cpp outlines.cpp pairing.cpp shapes.cpp tags.cpp weights.cpp)
