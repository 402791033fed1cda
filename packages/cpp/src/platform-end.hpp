#if defined(__clang__)
#pragma float_control(pop)
#endif
#if defined(__GNUC__)
#pragma GCC diagnostic pop
#endif
#pragma pop_macro("max")
#pragma pop_macro("min")
#pragma pop_macro("pi")
#undef STRANSVERSE_X86
#undef STRANSVERSE_NEON
#undef STRANSVERSE_AVX2
#undef STRANSVERSE_AVX512
#undef STRANSVERSE_STEP
#undef STRANSVERSE_ROUTINE
#undef STRANSVERSE_MUST_CHECK
