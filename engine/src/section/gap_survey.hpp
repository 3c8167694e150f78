#pragma once

#include "section/field.hpp"

namespace csf {

/// Reports what rounded coordinates leave between outlines that are meant to coincide: gaps between solids,
/// and films of material beside voids. It looks at each section of a part and between each two.
void survey_gaps(SectionField& field, int part_index, Log& log);

}  // namespace csf
