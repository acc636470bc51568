# find_package(gfunits) gives two targets:
#
#   gfunits::gfunits  checks the Fortran sources of whatever links it, and links the runtime library
#   gfunits::check    only checks, which is enough without unit I/O and the module gfunits
#
# GFUNITS_OPTIONS lists options of the plugin, such as "comments;warn". The variable holds for its
# folder and those below, and the property of that name for one target. With any compiler other than
# gfortran nothing is checked, and a warning says so.

if(CMAKE_VERSION VERSION_LESS 3.15)
  set(gfunits_FOUND FALSE)
  set(gfunits_NOT_FOUND_MESSAGE "gfunits needs CMake 3.15 or later")
  return()
endif()

get_filename_component(_gfunits_here "${CMAKE_CURRENT_LIST_DIR}" REALPATH)
get_filename_component(_gfunits_libdir "${_gfunits_here}/../.." ABSOLUTE)
set(gfunits_PLUGIN "${_gfunits_libdir}/gfunits/units.so")
string(REGEX MATCH "^[0-9]+" _gfunits_major "${CMAKE_Fortran_COMPILER_VERSION}")

if(CMAKE_Fortran_COMPILER_ID STREQUAL "GNU")
  if(NOT EXISTS "${_gfunits_libdir}/gfunits/${_gfunits_major}/units.so")
    set(gfunits_FOUND FALSE)
    set(gfunits_NOT_FOUND_MESSAGE
        "gfunits is not installed for gfortran ${CMAKE_Fortran_COMPILER_VERSION} in ${_gfunits_libdir}")
    return()
  endif()
elseif(CMAKE_Fortran_COMPILER_LOADED AND NOT gfunits_FIND_QUIETLY)
  message(WARNING "Units go unchecked: gfunits needs gfortran, not ${CMAKE_Fortran_COMPILER_ID}")
endif()

# All folders share one imported target, so the options are looked up for each target that links it.
# A target without the property inherits that of its folder.
define_property(TARGET PROPERTY GFUNITS_OPTIONS INHERITED
                BRIEF_DOCS "Options of gfunits" FULL_DOCS "Options of the plugin of gfunits")
if(DEFINED GFUNITS_OPTIONS)
  set_property(DIRECTORY PROPERTY GFUNITS_OPTIONS "${GFUNITS_OPTIONS}")
endif()

# For the folders that set the variable after find_package, or never call that.
function(_gfunits_note_options folder)
  get_directory_property(options DIRECTORY "${folder}" DEFINITION GFUNITS_OPTIONS)
  if(NOT options STREQUAL "")
    set_property(DIRECTORY "${folder}" PROPERTY GFUNITS_OPTIONS "${options}")
  endif()
  get_directory_property(subfolders DIRECTORY "${folder}" SUBDIRECTORIES)
  foreach(subfolder IN LISTS subfolders)
    _gfunits_note_options("${subfolder}")
  endforeach()
endfunction()

if(NOT TARGET gfunits::check)
  if(CMAKE_VERSION VERSION_GREATER_EQUAL 3.19)
    cmake_language(DEFER CALL _gfunits_note_options "${CMAKE_CURRENT_SOURCE_DIR}")
  endif()

  set(_gfunits_options "$<TARGET_PROPERTY:GFUNITS_OPTIONS>")
  set(_gfunits_flags "-fplugin-arg-units-$<JOIN:${_gfunits_options},$<SEMICOLON>-fplugin-arg-units->")
  add_library(gfunits::check INTERFACE IMPORTED)
  foreach(_gfunits_flag "-fplugin=${gfunits_PLUGIN}" "$<$<BOOL:${_gfunits_options}>:${_gfunits_flags}>")
    set_property(TARGET gfunits::check APPEND PROPERTY INTERFACE_COMPILE_OPTIONS
                 "$<$<COMPILE_LANG_AND_ID:Fortran,GNU>:${_gfunits_flag}>")
  endforeach()

  add_library(gfunits::gfunits SHARED IMPORTED)
  set_target_properties(gfunits::gfunits PROPERTIES
                        IMPORTED_LOCATION "${_gfunits_libdir}/libgfunits.so.1"
                        IMPORTED_SONAME libgfunits.so.1
                        INTERFACE_LINK_LIBRARIES gfunits::check)
endif()
