#include "tests/parser/parsing.h"

static void forms(void **state)
{
    (void)state;
    EXPECT_TREES(PERL, {"a{e<=2}", "a{i2 d2 s2}"}, {"a{e<3}", "a{i2 d2 s2}"},
                 {"a{s<=1,i<=1}", "a{i1 d0 s1}"}, {"a{i<=2,d<=2,e<=3}", "a{i2 d2 s0}"},
                 {"a{2i+2d+s<=4}", "a{i2 d2 s4}"}, {"a{2i+3d<4}", "a{i1 d1 s0}"},
                 {"a{i,d,e<=2}", "a{i2 d2 s0}"}, {"a{e<=2,d,i}", "a{i2 d2 s0}"},
                 {"a{i<=1,2i+d<=4}", "a{i1 d4 s0}"}, {"a{ s <= 1 , d < 2 }", "a{i0 d1 s1}"},
                 {"a{i+i<=2}", "a{i1 d0 s0}"}, {"a{e<=0}", "a"}, {"a{s<1}", "a"});
}

static void places(void **state)
{
    (void)state;
    EXPECT_TREES(PERL, {"ab{s<=1}", "(a b{i0 d0 s1})"}, {"(ab){s<=1}", "1:(a b){i0 d0 s1}"},
                 {"[ab]{s<=1}", "[a-b]{i0 d0 s1}"}, {"a+{s<=1}", "a{1,}{i0 d0 s1}"},
                 {"a{2}?{s<=1}", "a{2,2}?{i0 d0 s1}"}, {"(?:a{s<=1}){2,3}", "a{i0 d0 s1}{2,3}"},
                 {"a{s<=1}|b{d<=1}", "(a{i0 d0 s1}|b{i0 d1 s0})"}, {"a\\{e<=1}", "(a { e < = 1 })"},
                 {"[{e<]", "[< e {]"});
    EXPECT_TREES(LITERAL, {"a{e<1}", "(a { e < 1 })"});
}

static void malformed(void **state)
{
    (void)state;
    EXPECT_ERRORS(
        PERL, CALCE_ERROR_SYNTAX, {"{e<=1}", 0, "must follow"}, {"a|{e<=1}", 2, "must follow"},
        {"a{i,d<=1}", 1, "needs a bound"}, {"a{s,2i+d<=3}", 1, "needs a bound"},
        {"a{0i+d<=3}", 1, "budget"}, {"a{e<=}", 1, "budget"}, {"a{e<0}", 1, "budget"},
        {"a{e<=1,}", 1, "budget"}, {"a{e<=1,e<=2}", 1, "budget"}, {"a{e<=1s<=1}", 1, "budget"},
        {"a{i+e<=2}", 1, "budget"}, {"a{i+d<=2,i+s<=2}", 1, "budget"}, {"a{e<==1}", 1, "budget"},
        {"a{s<=1,t<=1}", 1, "budget"}, {"a{e=<1}", 1, "budget"}, {"a{e<=1", 1, "budget"});
}

static void refused(void **state)
{
    (void)state;
    EXPECT_ERRORS(PERL, CALCE_ERROR_UNSUPPORTED, {"(a){1<=e<=3}", 3, "lower bounds"},
                  {"a{i<=1,0<d<3}", 1, "lower bounds"}, {"a{e<=1:[a-z]}", 1, "classes"},
                  {"(a{e<=1}b){s<=1}", 10, "nest"}, {"a{e<=1}{e<=1}", 7, "nest"},
                  {"(a{e<=1})*", 9, "repeat"}, {"(?:b|a{e<=1}){2,}", 13, "repeat"});
    EXPECT_ERRORS(PERL, CALCE_ERROR_LIMIT, {"a{e<=10001}", 1, "limit"},
                  {"a{e<=4294967297}", 1, "limit"}, {"a{4294967297i+d<=1}", 1, "limit"});
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(forms), cmocka_unit_test(places),
                                       cmocka_unit_test(malformed), cmocka_unit_test(refused)};
    return cmocka_run_group_tests(tests, NULL, release_tree);
}
