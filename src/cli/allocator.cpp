// A build is short and touches most of its memory once, so page faults can take more time than the work,
// above all in a virtual machine. jemalloc reads these settings at start-up, and then asks for huge pages.
extern "C" {
extern const char* malloc_conf;
const char* malloc_conf = "thp:always,metadata_thp:auto";
}
