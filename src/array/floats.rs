//! Great circles down plain arrays of `f32`. The kernel is so short that copies as doubles would add a third.

use super::kernels::FloatGreatCircle;
use super::{Columns, Kernel, Sink, Source};
use crate::geodesic::great_circle::haversine;
use crate::lanes::strided::Floats;
use crate::lanes::{Backend, Lanes, Real, Task};

impl Columns<'_, '_, '_, 4, 1> {
    /// Fills whole bundles, if all are such arrays, up to the first bad element. Says how many it has done.
    pub fn fill_floats(&mut self, backend: Backend, kernel: &FloatGreatCircle) -> usize {
        let inputs = self.inputs.each_ref().map(|input| match &input.0 {
            Source::Strided(reader) => reader.floats(),
            _ => None,
        });
        if let [Some(lat1), Some(lon1), Some(lat2), Some(lon2)] = inputs
            && let Some(Sink::Strided(writer)) = self.outputs[0].as_mut().map(|x| &mut x.0)
            && let Some(output) = writer.floats()
        {
            return backend.run_bundled(Fill(kernel, [lat1, lon1, lat2, lon2], output, self.len));
        }
        0
    }
}

struct Fill<'a>(&'a FloatGreatCircle, [Floats<'a, false>; 4], Floats<'a, true>, usize);

impl Task for Fill<'_> {
    type Output = usize;
    type Module = Self;
    const UNFUSED: bool = true;

    #[inline(always)]
    fn run<L: Lanes>(self) -> usize {
        let (Self(kernel, inputs, mut output, len), mut start) = (self, 0);
        let (circle, Some(last)) = (kernel.0.unit.circle(), len.checked_sub(L::WIDTH)) else {
            return 0;
        };
        let mut next = haversine(load::<L>(&inputs, 0), circle);
        while start <= last {
            // Each bundle is begun one pass early, so that its second half need not wait for its first.
            let ahead = haversine(load(&inputs, last.min(start + L::WIDTH)), circle);
            let ([found], hard) = kernel.finish(std::mem::replace(&mut next, ahead));
            if !hard.any() {
                output.store(start, found);
            } else if !rescue::<L>(kernel, &inputs, &mut output, start) {
                break;
            }
            start += L::WIDTH;
        }
        start
    }
}

#[inline(always)]
fn load<L: Lanes>([a, b, c, d]: &[Floats<false>; 4], start: usize) -> [Real<L>; 4] {
    [a.load(start), b.load(start), c.load(start), d.load(start)]
}

/// False if an element is bad. It reads the inputs again, so that the fast path need not keep them.
#[cold]
#[inline(never)]
fn rescue<L: Lanes>(
    kernel: &FloatGreatCircle,
    inputs: &[Floats<false>; 4],
    output: &mut Floats<true>,
    start: usize,
) -> bool {
    L::enabled(
        #[inline(always)]
        || {
            let (lanes, bounds) = (load::<L>(inputs, start), kernel.bounds());
            for i in 0..4 {
                if (!lanes[i].abs().le(bounds[i].limit)).any() {
                    return false;
                }
            }
            output.store(start, kernel.rescue(lanes)[0]);
            true
        },
    )
}
