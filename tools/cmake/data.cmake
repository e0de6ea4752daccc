# Gathers what the program reads at run time under share/stereoatlas in the build folder.
set(STEREOATLAS_DATA ${PROJECT_BINARY_DIR}/share/stereoatlas)
file(MAKE_DIRECTORY ${STEREOATLAS_DATA})
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/catalogs ${STEREOATLAS_DATA}/catalogs SYMBOLIC)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/layouts ${STEREOATLAS_DATA}/layouts SYMBOLIC)
