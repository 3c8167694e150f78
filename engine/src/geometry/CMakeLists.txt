target_sources(csf PRIVATE contacts.cpp half_edges.cpp loop.cpp midline.cpp moments.cpp noding.cpp overlay.cpp quadrature.cpp triangulation.cpp)
