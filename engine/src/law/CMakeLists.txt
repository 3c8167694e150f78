target_sources(csf PRIVATE)
