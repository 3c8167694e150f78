target_sources(csf PRIVATE cuts.cpp elastic.cpp field.cpp layout.cpp nesting.cpp plastic.cpp polynomials.cpp roark.cpp section.cpp shares.cpp survey.cpp sweep.cpp thin_walls.cpp)
