@unmanaged
class Job {
  isOn: bool;
  scale: f64;
  values: Column<f32>;
  shift: i16;
  total: f32;
}

export function addUp(job: Job, count: u32): void {
  for (let index: u32 = 0; job.isOn && index < count; index++)
    job.total += job.values[index] * <f32>job.scale + <f32>job.shift;
}
