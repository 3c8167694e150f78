target_sources(csf PRIVATE beam_methods.cpp call.cpp info_methods.cpp member.cpp model_methods.cpp model_reader.cpp node.cpp parameter_reader.cpp result_methods.cpp section_reader.cpp service.cpp)
