// The local times of steps. Without a start, time is counted from midnight of day 1.

const HOUR = 3600;
const DAY = 24 * HOUR;
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const WEEKDAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];

class Clock {
  constructor(data) {
    this.steps = data.steps;
    this.stepHours = data.stepHours;
    this.zone = data.zone;
    this.dated = data.settings.length > 0;
    this.settings = this.dated ? data.settings : [{ step: 0, localSeconds: 0 }];
  }

  seconds(step) {
    const setting = this.settings.filter((one) => one.step <= step).pop();
    return setting.localSeconds + Math.round((step - setting.step) * this.stepHours * HOUR);
  }

  // A date whose UTC fields hold the local time.
  date(step) {
    return new Date(1000 * this.seconds(step));
  }

  // Counted from 0.
  day(step) {
    return Math.floor(this.seconds(step) / DAY) - Math.floor(this.seconds(0) / DAY);
  }

  timeLabel(step) {
    return this.date(step).toISOString().slice(11, this.stepHours < 1 / 60 ? 19 : 16);
  }

  dayLabel(step) {
    const date = this.date(step);
    return this.dated ? date.getUTCDate() + " " + MONTHS[date.getUTCMonth()] : "day " + (this.day(step) + 1);
  }

  label(step) {
    if (!this.dated) return "step " + (step + 1) + " (" + (this.day(this.steps - 1) ? this.dayLabel(step) + ", " : "") + this.timeLabel(step) + ")";
    const date = this.date(step);
    return WEEKDAYS[date.getUTCDay()] + " " + this.dayLabel(step) + " " + date.getUTCFullYear() + ", " + this.timeLabel(step);
  }

  axisName() {
    return this.dated ? "time (" + this.zone + ")" : "time from the start";
  }

  // For a CSV file.
  columns(step) {
    return this.dated ? [step + 1, this.date(step).toISOString().slice(0, 19)] : [step + 1];
  }

  headings() {
    return this.dated ? ["step", "start (" + this.zone + ")"] : ["step"];
  }

  // The steps from `first` to `last` with which a new period begins. The function numbers the periods.
  beginnings(first, last, periodOf) {
    return range(last - first + 1)
      .map((index) => first + index)
      .filter((step) => step === 0 || periodOf(step) !== periodOf(step - 1));
  }

  // Labels by step, at round times, and about `most` of them at most.
  ticks(first, last, most) {
    const hours = ((last - first + 1) * this.stepHours) / most;
    const labelled = (periodOf, label) => new Map(this.beginnings(first, last, periodOf).map((step) => [step, label(step)]));
    const everyHours = [1 / 60, 1 / 12, 0.25, 1, 2, 3, 6, 12].find((count) => count >= hours);
    if (everyHours) {
      const severalDays = this.dated || this.day(this.steps - 1) > 0;
      return labelled(
        (step) => Math.floor(this.seconds(step) / Math.round(everyHours * HOUR)),
        (step) => (severalDays && this.seconds(step) % DAY === 0 ? this.dayLabel(step) : this.timeLabel(step)));
    }
    if (hours <= 14 * 24 || !this.dated) {
      const everyDays = [1, 2, 7, 14].find((count) => 24 * count >= hours) || 30 * Math.ceil(hours / 720);
      return labelled((step) => Math.floor(this.day(step) / everyDays), (step) => this.dayLabel(step));
    }
    const everyMonths = [1, 2, 3, 6].find((count) => 744 * count >= hours) || 12 * Math.ceil(hours / 8784);
    const month = (step) => 12 * this.date(step).getUTCFullYear() + this.date(step).getUTCMonth();
    return labelled(
      (step) => Math.floor(month(step) / everyMonths),
      (step) => (month(step) % 12 ? MONTHS[month(step) % 12] : "Jan " + month(step) / 12));
  }

  // Each as its first and last step. With a start, they begin on Mondays.
  weeks() {
    const shift = this.dated ? (this.date(0).getUTCDay() + 6) % 7 : 0;
    const firsts = this.beginnings(0, this.steps - 1, (step) => Math.floor((this.day(step) + shift) / 7));
    return firsts.map((first, index) => [first, (firsts[index + 1] || this.steps) - 1]);
  }
}
