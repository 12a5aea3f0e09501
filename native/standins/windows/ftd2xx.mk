all: $(OUT)/ftd2xx.dll

$(OUT)/ftd2xx.dll: ftd2xx_devices.c ftd2xx_transfers.c ftd2xx.h ftd2xx.mk $(CHANNEL) | $(OUT)
	$(LINK_DLL)
