target_sources(csf PRIVATE axis.cpp grid.cpp linear_algebra.cpp modes.cpp normal_stress.cpp results.cpp shear_stress.cpp statics.cpp study.cpp validity.cpp)
