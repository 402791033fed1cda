#ifndef STRANSVERSE_TEST_SUITES_HPP
#define STRANSVERSE_TEST_SUITES_HPP

/** In a file of its own, so that linking shows the header to be safe in many. */
void checkEstablishedInterfaces();

#endif
