// Prints month calendars and the days between dates in the Gregorian calendar.
#include <stdio.h>

struct date {
  int year, month, day;
};

char month_lengths[2][12] = {
  {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31},
  {31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31},
};
char *month_names[] = {"January", "February", "March", "April", "May", "June", "July",
                       "August", "September", "October", "November", "December"};
char day_names[7][3] = {"Mo", "Tu", "We", "Th", "Fr", "Sa", "Su"};

int is_leap(int year) {
  return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
}

// Day 0 is Monday, 1 January of the year 1.
int day_number(struct date *date) {
  int years = date->year - 1;
  int days = years * 365 + years / 4 - years / 100 + years / 400;
  for (int month = 1; month < date->month; month++)
    days += month_lengths[is_leap(date->year)][month - 1];
  return days + date->day - 1;
}

void print_month(struct date *date) {
  struct date first = *date;
  first.day = 1;
  printf("%s %d\n", month_names[first.month - 1], first.year);
  for (int i = 0; i < 7; i++)
    printf("%s%c", day_names[i], i < 6 ? ' ' : '\n');

  int column = day_number(&first) % 7;
  int length = month_lengths[is_leap(first.year)][first.month - 1];
  printf("%*s", 3 * column, "");
  for (int day = 1; day <= length; day++) {
    column = (column + 1) % 7;
    printf("%2d%c", day, column == 0 || day == length ? '\n' : ' ');
  }
}

int read_date(struct date *date) {
  return scanf("%d %d %d", &date->year, &date->month, &date->day) == 3;
}

int main(void) {
  struct date start, date;
  read_date(&start); // input: 1970 1 1
  while (read_date(&date)) { // input: 2000 2 29 1900 2 14
    int number = day_number(&date);
    print_month(&date);
    printf("day %d is %s, %+d days away\n", date.day, day_names[number % 7],
           number - day_number(&start));
  }
  return 0;
}

// expect: February 2000
// expect: Mo Tu We Th Fr Sa Su
// expect:     1  2  3  4  5  6
// expect:  7  8  9 10 11 12 13
// expect: 14 15 16 17 18 19 20
// expect: 21 22 23 24 25 26 27
// expect: 28 29
// expect: day 29 is Tu, +11016 days away
// expect: February 1900
// expect: Mo Tu We Th Fr Sa Su
// expect:           1  2  3  4
// expect:  5  6  7  8  9 10 11
// expect: 12 13 14 15 16 17 18
// expect: 19 20 21 22 23 24 25
// expect: 26 27 28
// expect: day 14 is We, -25523 days away
