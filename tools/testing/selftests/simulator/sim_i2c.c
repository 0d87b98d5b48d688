// SPDX-License-Identifier: GPL-2.0
/* The simulated I2C adapter and its expanders. */
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>

#include "kselftest_harness.h"
#include "port.h"
#include "recipes.h"

#define BLANK		"        "
#define READ_DATA	(PORT_DATA | PORT_RW | PORT_RS)

static void start(const char *name, const char *words)
{
	port_open(name, words);
	port_init();
	rig_zero_counters(&mpu.lcd);
	adapter_zero_counters(&mpu.rig);
}

static long long counter(const char *name)
{
	return adapter_counter(&mpu.rig, name);
}

static int smbus(uint8_t direction, uint8_t command, uint32_t protocol, union i2c_smbus_data *data)
{
	struct i2c_smbus_ioctl_data call = { direction, command, protocol, data };

	if (ioctl(port_fd, I2C_SLAVE, PORT_ADDRESS) || ioctl(port_fd, I2C_SMBUS, &call))
		return -errno;
	return 0;
}

TEST(a_message_takes_its_clocks_and_each_byte_has_its_own_time)
{
	static const struct {
		const char *name;
		long long clock_ns;
	} buses[] = { { "100k", 10000 }, { "400k", 2500 }, { "unstated", 1000 } };

	for (size_t i = 0; i < ARRAY_SIZE(buses); i++) {
		long long clock_ns = buses[i].clock_ns, whole = (11 + 9 * 17) * clock_ns;
		long long began, took;

		start(buses[i].name, "");
		began = now_ns();
		ASSERT_EQ(0, port_stream(PORT_RS, "ab", 4));
		took = now_ns() - began;
		EXPECT_LE(whole, took);
		EXPECT_GT(whole + 100000 * slowdown(), took);
		EXPECT_LE(began + (10 + 9 * 3) * clock_ns, sim_counter("first_write_ns"));
		EXPECT_EQ(9 * 10 * clock_ns,
			  sim_counter("last_write_ns") - sim_counter("first_write_ns"));

		EXPECT_LE(0, port_read());
		EXPECT_EQ(2, counter("messages"));
		EXPECT_EQ(18, counter("bytes"));
		EXPECT_EQ(whole + 20 * clock_ns, counter("bus_ns"));
		EXPECT_EQ(whole, counter("longest_ns"));
		EXPECT_STREQ("ab      ", st7066u_text());
		EXPECT_STREQ("", sim_verdict());
	}
}

TEST(a_fast_bus_needs_padding)
{
	start("400k", "");
	port_stream(PORT_RS, "ab", 1);
	EXPECT_STREQ("", sim_verdict());
	port_stream(PORT_RS, "cd", 0);
	EXPECT_STREQ("busy", sim_verdict());
}

TEST(rs_and_rw_must_not_move_with_e)
{
	static const struct {
		uint8_t bytes[3];
		const char *verdict;
	} pulses[] = {
		{ { 0x00, 0x84, 0x80 }, "" },
		{ { 0x81, 0x84, 0x80 }, "address-setup" },
		{ { 0x82, 0x84, 0x80 }, "address-setup" },
		{ { 0x80, 0x84, 0x81 }, "address-hold" },
		{ { 0xf0, 0xf4, 0xf2 }, "address-hold" },
		{ { 0x80, 0x84, 0x90 }, "data-setup" },
		{ { 0xf2, 0xf6, 0xf2 }, "" },
		{ { 0x72, 0x76, 0x72 }, "contention" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(pulses); i++) {
		port_open("100k", "port=0");
		port_send(pulses[i].bytes[0], pulses[i].bytes[1], pulses[i].bytes[2]);
		EXPECT_STREQ(pulses[i].verdict, sim_verdict());
	}
}

TEST(it_starts_in_a_read_that_e_alone_must_end)
{
	static const char *const states[] = { "", "start=8bit", "start=4bit", "start=half" };

	for (size_t i = 0; i < ARRAY_SIZE(states); i++) {
		port_open("100k", states[i]);
		EXPECT_EQ(0xff, sim_state("port"));
		EXPECT_EQ(1, sim_state("backlight"));
		port_init();
		port_stream(PORT_RS, "ok", 0);
		EXPECT_STREQ("ok      ", st7066u_text());
		EXPECT_EQ(0, sim_counter("reads"));
		EXPECT_STREQ("", sim_verdict());
	}

	port_open("100k", "");
	port_send(0xef);
	EXPECT_STREQ("contention", sim_verdict());
	port_open("100k", "");
	port_send(0xf0);
	EXPECT_NE(NULL, strstr(sim_verdict(), "address-hold"));
}

TEST(a_read_gives_the_pins)
{
	start("100k", "");
	port_stream(PORT_RS, "Z", 0);
	port_stream(0, "\x80", 0);
	port_send(READ_DATA, READ_DATA | PORT_E);
	EXPECT_EQ(0x57, port_read());
	port_send(READ_DATA, READ_DATA | PORT_E);
	EXPECT_EQ(0xa7, port_read());
	port_send(READ_DATA | PORT_LIGHT);
	EXPECT_EQ(READ_DATA, port_read());
	EXPECT_STREQ("", sim_verdict());

	start("100k", "backlight_fet=1");
	EXPECT_EQ(PORT_LIGHT, port_read());
	start("100k", "backlight_low=1");
	EXPECT_EQ(PORT_LIGHT, port_read());
	EXPECT_EQ(0, sim_state("backlight"));
	port_send(0);
	EXPECT_EQ(1, sim_state("backlight"));
}

TEST(several_backpacks_answer_a_scan_that_writes_nothing)
{
	struct rig_lcd second = { };
	uint8_t byte;

	start("100k", "");
	file_write(mpu.rig.sim, "attach",
		   PORT_ATTACH " addr=0x3f rs=6 rw=5 e=4 data=0,1,2,3 backlight=7 port=0");
	file_write(mpu.rig.sim, "attach", PORT_ATTACH " addr=0x20 adapter=0");
	for (int address = 0x20; address < 0x40; address++)
		EXPECT_EQ(address == 0x27 || address == 0x3f ? 0 : -EIO,
			  port_transfer(address, true, &byte, 1));
	EXPECT_EQ(32, counter("reads"));
	EXPECT_EQ(30, counter("errors"));
	EXPECT_EQ(0, counter("writes"));

	sleep_ms(20);
	snprintf(second.sim, sizeof(second.sim), "%s/lcd1", mpu.rig.sim);
	EXPECT_EQ(0, port_transfer(0x3f, false, (uint8_t []){ 0x1a, 0x0a }, 2));
	EXPECT_EQ(0x2f, rig_state(&second, "address"));
	EXPECT_EQ(0, sim_counter("writes"));
	EXPECT_EQ(1, file_row(adapter_folder(&mpu.rig), "writes", "0x3f"));
	EXPECT_EQ(0, file_row(adapter_folder(&mpu.rig), "writes", "0x27"));
	EXPECT_EQ(1, file_row(adapter_folder(&mpu.rig), "reads", "0x27"));
}

TEST(limited_adapters_refuse_what_they_cannot_do)
{
	union i2c_smbus_data data = { .block = { 2, 0x01, 0x21 } };

	port_open("short", "port=0");
	EXPECT_EQ(0, port_send(0, 0, 0, 0));
	EXPECT_EQ(-EOPNOTSUPP, port_send(0, 0, 0, 0, 0));

	port_open("smbus", "port=0");
	EXPECT_EQ(-EOPNOTSUPP, port_send(0));
	EXPECT_EQ(0, smbus(I2C_SMBUS_WRITE, 0, I2C_SMBUS_I2C_BLOCK_DATA, &data));
	EXPECT_EQ(3, counter("bytes"));
	EXPECT_EQ(0x21, sim_state("port"));

	port_open("bytewise", "port=0");
	EXPECT_EQ(-EOPNOTSUPP, smbus(I2C_SMBUS_WRITE, 0, I2C_SMBUS_I2C_BLOCK_DATA, &data));
	EXPECT_EQ(0, smbus(I2C_SMBUS_WRITE, 0x50, I2C_SMBUS_BYTE, NULL));
	EXPECT_EQ(0, smbus(I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data));
	EXPECT_EQ(0x50, data.byte);
	EXPECT_EQ(2, counter("bytes"));
	EXPECT_EQ(0, smbus(I2C_SMBUS_READ, 0x30, I2C_SMBUS_WORD_DATA, &data));
	EXPECT_EQ(0x3030, data.word);
	EXPECT_EQ((20 + 29) * 10000, counter("longest_ns"));
}

TEST(the_bus_fails_and_a_message_is_cut)
{
	start("100k", "");
	adapter_fault(&mpu.rig, "fail");
	EXPECT_EQ(-ETIMEDOUT, port_stream(PORT_RS, "ab", 0));
	EXPECT_STREQ(BLANK, st7066u_text());
	adapter_fault(&mpu.rig, "mend");

	adapter_fault(&mpu.rig, "cut 2");
	EXPECT_EQ(0, port_stream(PORT_RS, "a", 0));
	EXPECT_EQ(-EIO, port_stream(PORT_RS, "bc", 1));
	EXPECT_EQ(0, port_stream(PORT_RS, "d", 0));
	adapter_fault(&mpu.rig, "cut 1 7");
	EXPECT_EQ(-EIO, port_stream(PORT_RS, "ef", 0));
	EXPECT_STREQ("abde    ", st7066u_text());
	EXPECT_EQ(1, sim_state("half_byte"));
	EXPECT_EQ(3, counter("errors"));
	EXPECT_EQ(-EINVAL, file_try_write(adapter_folder(&mpu.rig), "fault", "cut 0"));
}

TEST(an_unplugged_backpack_is_silent_and_comes_back_cold)
{
	pid_t child;

	start("100k", "");
	child = fork();
	if (!child) {
		sleep_ms(10);
		rig_fault(&mpu.lcd, "unplug");
		_exit(0);
	}
	EXPECT_EQ(-EREMOTEIO, port_stream(PORT_RS, "abcdefgh", 27));
	waitpid(child, NULL, 0);
	EXPECT_LT(0, sim_counter("writes"));
	EXPECT_GT(16, sim_counter("writes"));
	EXPECT_EQ(-EIO, port_read());
	EXPECT_EQ(0, sim_state("backlight"));
	EXPECT_STREQ("", sim_verdict());

	rig_fault(&mpu.lcd, "mend");
	EXPECT_EQ(0xff, sim_state("port"));
	EXPECT_EQ(8, sim_state("bits"));
	sleep_ms(30);
	port_send(0xfb, 0x30, 0x34, 0x30);
	EXPECT_STREQ("power", sim_verdict());

	rig_fault(&mpu.lcd, "power-cut");
	port_init();
	port_stream(PORT_RS, "back", 0);
	EXPECT_STREQ("back    ", st7066u_text());
	EXPECT_STREQ("", sim_verdict());
}

TEST(an_mcp_steps_through_its_registers_unless_told_not_to)
{
	port_open("100k", "expander=mcp23008");
	port_send(0x09, 0x51);
	EXPECT_EQ(0, sim_state("port"));
	port_send(0x0a, 0x31, 0x00);
	EXPECT_EQ(0x31, sim_state("port"));
	port_send(0x05, 0x20);
	port_send(0x09, 0x80, 0x84, 0x80);
	EXPECT_EQ(0x0f, sim_state("address"));
	EXPECT_EQ(0x80, port_read());
	EXPECT_STREQ("", sim_verdict());
	/* Its high outputs are strong, so they too fight the module. */
	port_send(0x09, 0xf2, 0xf6);
	EXPECT_STREQ("contention", sim_verdict());
	port_send(0x0b);
	EXPECT_STREQ("register", sim_verdict());

	port_open("100k", "expander=mcp23017");
	port_send(0x00, 0x00, 0x00);
	port_send(0x0b, 0x20);
	port_send(0x12, 0x10, 0x22, 0x30);
	EXPECT_EQ(0x2230, sim_state("port"));
}

TEST(bad_backpacks_are_refused_by_name)
{
	static const char *const lines[][2] = {
		{ PORT_ATTACH, "addr is taken" },
		{ PORT_ATTACH " addr=0x28", "not one of a pcf8574" },
		{ PORT_ATTACH " addr=0x38 expander=mcp23008", "not one of a mcp23008" },
		{ PORT_ATTACH " expander=pcf8575", "expander takes" },
		{ PORT_ATTACH " rs=8", "has no pin 8" },
		{ PORT_ATTACH " rs=1", "used twice" },
		{ PORT_ATTACH " model=ks0108", "takes a text module" },
	};

	port_open("100k", "");
	for (size_t i = 0; i < ARRAY_SIZE(lines); i++) {
		kmsg_mark();
		EXPECT_EQ(-EINVAL, file_try_write(mpu.rig.sim, "attach", lines[i][0]));
		EXPECT_EQ(1, kmsg_count("attach:", lines[i][1]));
	}
}

TEST(an_mcp_loses_its_registers_with_its_power)
{
	static const struct {
		const char *words;
		uint8_t latch;
	} chips[] = { { "expander=mcp23008", 0x0a }, { "expander=mcp23017", 0x14 } };

	for (size_t i = 0; i < ARRAY_SIZE(chips) * 2; i++) {
		uint8_t latch = chips[i / 2].latch;

		port_open("100k", chips[i / 2].words);
		port_send(0x00, 0x00);
		port_send(latch, PORT_LIGHT);
		EXPECT_EQ(1, sim_state("backlight"));

		rig_fault(&mpu.lcd, i % 2 ? "unplug" : "power-cut");
		EXPECT_EQ(i % 2 ? -EREMOTEIO : 0, port_send(latch));
		EXPECT_EQ(i % 2 ? -EIO : 0, port_read());
		rig_fault(&mpu.lcd, "mend");

		/* The latch reaches no pin until the directions are written again. */
		port_send(latch, PORT_LIGHT);
		EXPECT_EQ(0, sim_state("backlight"));
		port_send(0x00);
		EXPECT_EQ(0xff, port_read());
		port_send(0x00, 0x00);
		EXPECT_EQ(1, sim_state("backlight"));
		EXPECT_STREQ("", sim_verdict());
	}
}

TEST_HARNESS_MAIN
