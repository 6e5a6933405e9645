machlane_add_test(test_search test_search.c)
