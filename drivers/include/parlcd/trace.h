/* SPDX-License-Identifier: GPL-2.0 */
/* The bus's tracepoints. They are here because define_trace.h needs them on the include path. */
#undef TRACE_SYSTEM
#define TRACE_SYSTEM parlcd

#if !defined(PARLCD_TRACE_H) || defined(TRACE_HEADER_MULTI_READ)
#define PARLCD_TRACE_H

#include <linux/device.h>
#include <linux/tracepoint.h>

#include <compat.h>
#include <parlcd/bus.h>

/* A byte takes two strobes on four data lines, unless only its high half is sent. */
DECLARE_EVENT_CLASS(parlcd_transfer,
		    TP_PROTO(const struct parlcd_bus *bus, unsigned int chips, bool rs, u8 value,
			     unsigned int strobes),
		    TP_ARGS(bus, chips, rs, value, strobes),
		    TP_STRUCT__entry(__string(device, dev_name(bus->dev))
				     __field(u8, chips)
				     __field(bool, rs)
				     __field(u8, value)
				     __field(u8, strobes)),
		    TP_fast_assign(parlcd_assign_str(device, dev_name(bus->dev));
				   __entry->chips = chips;
				   __entry->rs = rs;
				   __entry->value = value;
				   __entry->strobes = strobes;),
		    TP_printk("%s chips=0x%x rs=%d value=0x%02x strobes=%u", __get_str(device),
			      __entry->chips, __entry->rs, __entry->value, __entry->strobes));

DEFINE_EVENT(parlcd_transfer, parlcd_write,
	     TP_PROTO(const struct parlcd_bus *bus, unsigned int chips, bool rs, u8 value,
		      unsigned int strobes),
	     TP_ARGS(bus, chips, rs, value, strobes));

DEFINE_EVENT(parlcd_transfer, parlcd_read,
	     TP_PROTO(const struct parlcd_bus *bus, unsigned int chips, bool rs, u8 value,
		      unsigned int strobes),
	     TP_ARGS(bus, chips, rs, value, strobes));

TRACE_EVENT(parlcd_job_begin,
	    TP_PROTO(const struct parlcd_bus *bus, const char *job, u32 busy_ns),
	    TP_ARGS(bus, job, busy_ns),
	    TP_STRUCT__entry(__string(device, dev_name(bus->dev))
			     __string(job, job)
			     __field(u32, busy_ns)),
	    TP_fast_assign(parlcd_assign_str(device, dev_name(bus->dev));
			   parlcd_assign_str(job, job);
			   __entry->busy_ns = busy_ns;),
	    TP_printk("%s job=%s busy_ns=%u", __get_str(device), __get_str(job),
		      __entry->busy_ns));

TRACE_EVENT(parlcd_job_end,
	    TP_PROTO(const struct parlcd_bus *bus),
	    TP_ARGS(bus),
	    TP_STRUCT__entry(__string(device, dev_name(bus->dev))),
	    TP_fast_assign(parlcd_assign_str(device, dev_name(bus->dev));),
	    TP_printk("%s", __get_str(device)));

/* Each failed job, where the log has only the first of a run. */
TRACE_EVENT(parlcd_fault,
	    TP_PROTO(const struct parlcd_bus *bus, const char *state, int err),
	    TP_ARGS(bus, state, err),
	    TP_STRUCT__entry(__string(device, dev_name(bus->dev))
			     __string(state, state)
			     __field(int, err)),
	    TP_fast_assign(parlcd_assign_str(device, dev_name(bus->dev));
			   parlcd_assign_str(state, state);
			   __entry->err = err;),
	    TP_printk("%s state=%s err=%d", __get_str(device), __get_str(state), __entry->err));

#endif

#undef TRACE_INCLUDE_PATH
#define TRACE_INCLUDE_PATH parlcd
#undef TRACE_INCLUDE_FILE
#define TRACE_INCLUDE_FILE trace
#include <trace/define_trace.h>
