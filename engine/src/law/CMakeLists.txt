target_sources(csf PRIVATE builder.cpp expression.cpp features.cpp functions.cpp parser.cpp table.cpp table_reader.cpp text.cpp tokens.cpp)
