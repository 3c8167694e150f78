#pragma once

#include "section/field.hpp"

namespace csf {

/// Looks once into every stretch of the member for what deserves a warning.
void survey_sections(SectionField& field, Log& log);

}  // namespace csf
